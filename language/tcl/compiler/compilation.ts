export type Compilation = never;
