/** Commands that draw a whole object. */
import { integer, optional } from '../../../../language/parameters';
import { USUAL_GRATICULE } from '../../../displays/sky/graticule';
import { picCommands } from '../../declare';
import { itemByName } from '../../parameters';
import { graphicAttributes } from './attributes';
import { displayItem, showDisplay } from './placement';

const declare = picCommands('Drawing');

const disp = declare({
  name: 'disp',
  summary:
    'Draws a histogram, a profile, a vector, an image or a sky map in the way that suits it.',
  details: 'The plot follows the object when that changes.',
  parameters: { object: itemByName('What to draw.'), attributes: graphicAttributes },
  example: "newvec wave 100 sin(x/8) nodisp\ndisp wave 'red line=dash,2 grid'",
  run: ({ object, attributes }, context) => displayItem(object, attributes, context),
});

const HILL = `newvec v 400 x nodisp
newh2d hill -1 1 12 -1 1 12
projh2d hill v sin(val) cos(1.7*val) 1 1 nodisp`;

const imag = declare({
  name: 'imag',
  summary: 'Draws a matrix, an image or a 2-D histogram as coloured pixels.',
  details:
    'The first row is at the bottom. Of a cube, the first plane is drawn, unless plane= or lut=rgb is given.',
  parameters: {
    object: itemByName('What to draw.', { kinds: ['array', 'histogram', 'profile', 'sky-map'] }),
    attributes: graphicAttributes,
  },
  example: `${HILL}\nimag hill 'grey128 lut=lin,0,10'`,
  run({ object: item, attributes }, context) {
    const kind = item.object.kind === 'sky-map' ? 'sky-map' : 'image';
    showDisplay({ kind, item, style: attributes.style }, attributes, context);
  },
});

const contour = declare({
  name: 'contour',
  summary: 'Draws labelled contours of a matrix, an image or a 2-D histogram.',
  details:
    'The levels are round numbers that suit the values, unless ncont=, lev= or lstep= is given.',
  parameters: {
    object: itemByName('What to draw.', { kinds: ['array', 'histogram', 'profile'] }),
    attributes: graphicAttributes,
  },
  example: `${HILL}\ndisp hill\ncontour hill 'same white ncont=3'`,
  run: ({ object: item, attributes }, context) =>
    showDisplay({ kind: 'contour', item, style: attributes.style }, attributes, context),
});

const surf = declare({
  name: 'surf',
  summary: 'Draws a matrix, an image or a 2-D histogram as a surface, which the mouse turns.',
  parameters: {
    object: itemByName('The heights.', { kinds: ['array', 'histogram', 'profile'] }),
    attributes: graphicAttributes,
  },
  example: "newmtx dunes 30 30 sin(x/4)*cos(y/6) nodisp\nsurf dunes 'magma view=40,35'",
  run: ({ object: item, attributes }, context) =>
    showDisplay({ kind: 'surface', item, style: attributes.style }, attributes, context),
});

const GRATICULE_LINES = { min: 0, max: 181 };

const mollgrid = declare({
  name: 'mollgrid',
  summary: "Draws parallels and meridians in Mollweide's projection.",
  details:
    'The coordinates are those of sky maps, and of longlat2mollX and longlat2mollY. proj= chooses another projection.',
  parameters: {
    parallels: optional(
      integer('How many lie between the poles.', GRATICULE_LINES),
      USUAL_GRATICULE.parallels,
    ),
    meridians: optional(
      integer('How many there are, with both rims.', GRATICULE_LINES),
      USUAL_GRATICULE.meridians,
    ),
    attributes: graphicAttributes,
  },
  example: 'mollgrid 11 13 grey',
  run: ({ attributes, ...counts }, context) =>
    showDisplay(
      { kind: 'graticule', name: '', ...counts, style: attributes.style },
      attributes,
      context,
    ),
});

const vecplot = declare({
  name: 'vecplot',
  summary: 'Plots the elements of one vector against those of another.',
  parameters: {
    x: itemByName('The vector of x values.', { kinds: ['array'] }),
    y: itemByName('The vector of y values.', { kinds: ['array'] }),
    attributes: graphicAttributes,
  },
  example: 'newvec u 60 cos(x/9) nodisp\nnewvec v 60 sin(x/3) nodisp\nvecplot u v cpts',
  run({ x, y, attributes }, context) {
    const { style } = attributes;
    const name = `${y.name} vs ${x.name}`;
    showDisplay({ kind: 'vector', item: y, abscissa: x, name, style }, attributes, context);
    if (x.object.size !== y.object.size) {
      const sizes = `"${x.name}" has ${x.object.size} elements and "${y.name}" has ${y.object.size}`;
      context.notice(`warning: ${sizes}; the extra ones are left out`);
    }
  },
});

export const objectPlotCommands = [disp, imag, contour, surf, mollgrid, vecplot];
