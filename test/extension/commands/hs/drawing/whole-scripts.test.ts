/** The ways of calling that the original manual shows, run through to a picture. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { drawn } from './fixture';

const SHOWN = 'hs::show_histogram 1 -window main;';

it.each([
  [
    'an overlay in one call',
    'hs::overlay pair show clear add 1 -color orange add 2 -color purple',
    '#ffa500',
  ],
  [
    'an overlay in steps',
    'hs::overlay pair add 1 -color orange; hs::overlay pair add 2 -color navy show clear',
    '#000080',
  ],
  [
    'one overlay in two styles',
    'hs::overlay pair show -style color1 add [list 1 2]; hs::overlay pair show -style histo -geometry 500x350+500+0',
    'stroke-dasharray',
  ],
  [
    'columns, another overlay and a line',
    `hs::overlay pair add {1 2}
     foreach {name shade} {p brown q teal} { hs::overlay all add 4 h1 -x $name -nbins 20 -color $shade }
     hs::overlay all add pair show; hs::overlay all add 4 xy -x q -y p -color gold show`,
    '#ffd700',
  ],
  [
    'a multiplot of ids',
    'hs::multiplot page show add 1 0,0 -color gold3 add 2 0,0 -color blue add 3 1,0',
    '#cdad00',
  ],
  [
    'a multiplot of an overlay',
    'hs::overlay base add 1; hs::multiplot page show add base 0,0 add 2 0,0 -color gold add 3 1,0',
    '#ffd700',
  ],
  ['an unbraced expression', 'hs::expr_plot {expr sqrt($u)} u 0 9', 'sqrt(u)'],
  [
    'a family of curves',
    `foreach {k shade} {2 gold 4 teal} { hs::expr_plot {expr tanh($k*$u)/$u} u -3 3 -color $shade -overlay family }
     hs::overlay family show -legend off -title "Two slopes"`,
    'Two slopes',
  ],
  [
    'a script of two lines',
    'hs::expr_plot {\n set whole [expr {round($u)}]\n expr {abs($u - $whole)}\n} u -2 2 -plotpoints 9',
    'f(u)',
  ],
  [
    'large markers',
    'hs::list_plot {0 1 2 4 -1 3} -line 0 -color teal -marker solidsquare -markersize large',
    '#008080',
  ],
  [
    'a closed curve',
    'set size 2.0; hs::parametric_plot {expr $size*cos($w)**3} {expr $size*sin($w)**3} w 0 [expr 3.2*$size] -color teal',
    'y(w)',
  ],
  [
    'a fit function',
    'hs::function_plot cauchy x -4 4 {area 2} {peak 0} {hwhm 1} -color teal',
    'cauchy',
  ],
  [
    'a scale of few colours',
    'hs::show_histogram 3 -mode tartan -colorscale [hs::create_general_color_scale gray {teal gold} pink] -zmin 2.0 -zmax 3.0',
    'plane',
  ],
  [
    'a scale of hues',
    'hs::show_histogram 3 -mode tartan -colorscale [hs::create_linear_color_scale HSV 60 gray HSV:200/1/1 HSV:20/1/1 pink]',
    'plane',
  ],
  [
    'an ellipse from a corner',
    `${SHOWN} hs::draw ellipse -window main -refpoint {0 1} {8 winabs r -8 winabs r} {60 winabs l -30 winabs l} -bg teal`,
    '#008080',
  ],
  [
    'an arrow from a corner to the data',
    `${SHOWN} hs::draw line -window main -refpoint {0 1} {90 winabs r -70 winabs r} [list 1.5 plot o 6 plot o] -arrow forward -fg teal -line 11`,
    '#008080',
  ],
  [
    'rectangles in a batch',
    `${SHOWN} foreach {from to} {{0 0.9} {0.1 1} {0.9 0.9} {1 1}} { hs::draw rectangle -window main $from $to -bg teal -immediate 0 }
     hs::redraw -window main`,
    '#008080',
  ],
  [
    'a comment for a title',
    `hs::show_histogram 1 -window main -title "//hidden"
     hs::comment "All of [hs::title 1]" {0 winabs r -6 winabs r} -refpoint {0.5 1.0} -fg teal -bg ivory -anchor n -border on -font {Times 20 bold}`,
    'All of one',
  ],
  [
    'a displayed formula after its options',
    String.raw`${SHOWN} hs::latex -window main -ipadx {4 4} -ipady {4 4} -anchor c -scale 1.5 {
       $$ \textcolor{blue}{\Gamma(z) = \int_{0}^{\infty} u^{z-1} e^{-u} du} $$
     } {0.4 0.6}`,
    '#0000ff',
  ],
])('draws %s', (_, script, sign) => {
  const { folder, output } = drawn(`${script}\ntartan::export picture.svg`);
  expect(readFileSync(path.join(folder, 'picture.svg'), 'utf8')).toContain(sign);
  expect(output.stderr).toBe('');
});
