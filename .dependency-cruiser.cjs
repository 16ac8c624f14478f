/** A rule that keeps the modules matching `from` from importing those matching `to`. */
function forbid(name, from, to, except) {
  return {
    name,
    severity: 'error',
    from: { path: from, ...(except && { pathNot: except }) },
    to: { path: to },
  };
}

module.exports = {
  forbidden: [
    forbid('language-stands-alone', '^language/', '^(extension|webview)/'),
    forbid('webview-stands-alone', '^webview/', '^(extension|language)/'),
    forbid(
      'panels-run-in-the-browser',
      '^(extension|webview)/',
      '^webview/panels/',
      '^webview/panels/',
    ),
    forbid('figures-are-plain-data', '^webview/figure/', '^webview/(scene|output)/'),
    forbid('scenes-know-no-painter', '^webview/scene/', '^webview/output/'),
    forbid(
      'only-the-editor-knows-vscode',
      '^(language|webview|extension)/',
      '(^|/)vscode(/|$)',
      '^extension/editor/',
    ),
    forbid('objects-are-the-base', '^extension/objects/', '^(webview/|extension/(?!objects/))'),
    forbid(
      'computing-knows-no-front',
      '^extension/(compute|fit|formats)/',
      '^extension/(displays|commands|engine|console|editor|cli)/',
    ),
    forbid(
      'displays-know-no-front',
      '^extension/displays/',
      '^extension/(commands|engine|console|editor|cli)/',
    ),
    forbid(
      'commands-know-no-caller',
      '^extension/commands/',
      '^extension/(engine|console|editor|cli)/',
    ),
    forbid('the-engine-knows-no-caller', '^extension/engine/', '^extension/(console|editor|cli)/'),
    forbid('source-imports-no-test', '^(language|webview|extension)/', '^(test|scripts)/'),
    {
      name: 'webview-needs-no-node',
      severity: 'error',
      from: { path: '^webview/' },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
