/** JSROOT comes without types. Its users here say what they expect of it. */
declare module 'jsroot/io';
declare module 'jsroot/rntuple';
