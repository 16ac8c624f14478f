/** MathJax, in a bundle of its own that is loaded for the first formula. */
import { MathJaxNewcmFont } from '@mathjax/mathjax-newcm-font/js/svg.js';
import '@mathjax/mathjax-newcm-font/js/svg/dynamic/arrows.js';
import '@mathjax/mathjax-newcm-font/js/svg/dynamic/calligraphic.js';
import '@mathjax/mathjax-newcm-font/js/svg/dynamic/double-struck.js';
import '@mathjax/mathjax-newcm-font/js/svg/dynamic/fraktur.js';
import '@mathjax/mathjax-newcm-font/js/svg/dynamic/latin.js';
import '@mathjax/mathjax-newcm-font/js/svg/dynamic/math.js';
import '@mathjax/mathjax-newcm-font/js/svg/dynamic/monospace.js';
import '@mathjax/mathjax-newcm-font/js/svg/dynamic/sans-serif.js';
import '@mathjax/mathjax-newcm-font/js/svg/dynamic/script.js';
import '@mathjax/mathjax-newcm-font/js/svg/dynamic/shapes.js';
import '@mathjax/mathjax-newcm-font/js/svg/dynamic/symbols.js';
import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js';
import { liteAdaptor } from '@mathjax/src/js/adaptors/liteAdaptor.js';
import { RegisterHTMLHandler } from '@mathjax/src/js/handlers/html.js';
import { TeX } from '@mathjax/src/js/input/tex.js';
import '@mathjax/src/js/input/tex/ams/AmsConfiguration.js';
import '@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js';
import '@mathjax/src/js/input/tex/braket/BraketConfiguration.js';
import '@mathjax/src/js/input/tex/cancel/CancelConfiguration.js';
import '@mathjax/src/js/input/tex/color/ColorConfiguration.js';
import '@mathjax/src/js/input/tex/gensymb/GensymbConfiguration.js';
import '@mathjax/src/js/input/tex/newcommand/NewcommandConfiguration.js';
import '@mathjax/src/js/input/tex/textcomp/TextcompConfiguration.js';
import '@mathjax/src/js/input/tex/textmacros/TextMacrosConfiguration.js';
import '@mathjax/src/js/input/tex/upgreek/UpgreekConfiguration.js';
import { mathjax } from '@mathjax/src/js/mathjax.js';
import { SVG } from '@mathjax/src/js/output/svg.js';
import type { Formula } from '../../../webview/figure/formulas';
import { shapesOf } from './outlines';

const PACKAGES =
  'base ams boldsymbol braket cancel color gensymb newcommand textcomp textmacros upgreek';
const UNITS_PER_SIZE = 1000;

// The ranges of the font that are imported above are all that there is to load.
mathjax.asyncLoad = (): undefined => undefined;
mathjax.asyncIsSynchronous = true;
const adaptor = liteAdaptor();
RegisterHTMLHandler(adaptor);

function createDocument(): ReturnType<typeof mathjax.document> {
  function formatError(_input: unknown, error: { message: string }): never {
    throw new Error(error.message);
  }
  return mathjax.document('', {
    InputJax: new TeX({ packages: PACKAGES.split(' '), formatError }),
    OutputJax: new SVG({
      fontData: MathJaxNewcmFont,
      fontCache: 'none',
      linebreaks: { inline: false },
    }),
  });
}

const shared = createDocument();

/** Throws if the TeX does not parse. */
export function typeset(tex: string, display: boolean): Omit<Formula, 'source'> {
  // A definition must not outlast its formula.
  const document = /\\(?:def|let|(?:re)?new|define|Declare)/.test(tex) ? createDocument() : shared;
  const [picture] = adaptor.tags(document.convert(tex, { display }) as LiteElement, 'svg');
  const [, top, width, height] = adaptor.getAttribute(picture, 'viewBox').split(' ').map(Number);
  const [ascent, descent] = [-top / UNITS_PER_SIZE, (height + top) / UNITS_PER_SIZE];
  return { width: width / UNITS_PER_SIZE, ascent, descent, shapes: shapesOf(picture) };
}
