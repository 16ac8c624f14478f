import { expect, it } from 'vitest';
import { drawn, values } from './fixture';

it("plots a script in its caller's scope, and leaves the variable as it was", () => {
  const { pad, result } = drawn(`proc plot {a t} {
      hs::expr_plot {expr {$a*$t}} t -1 1 -plotpoints 3 -color red -ymax 9
      hs::expr_plot {expr {$a*$u}} u -1 1 -plotpoints 3 -show 0
      list $t [info exists u]
    }
    plot 2 kept`);
  expect(result).toBe('kept 0');
  expect(pad()).toMatchObject({
    title: 'a*t',
    x: { label: 't' },
    y: { label: 'f(t)', max: 9 },
    layers: [{ x: values(-1, 0, 1), y: values(-2, 0, 2), color: '#ff0000' }],
  });
});

it('collects curves in an overlay, which is shown only when asked', () => {
  const { windows, hsx, pad, result } =
    drawn(`hs::list_plot {0 1 2 3} -overlay o -line 0 -marker star
    hs::function_plot linear_1d a 0 1 {x 5} -plotpoints 2 {b 1} -overlay o`);
  expect([result, windows.all()]).toEqual(['o', []]);
  hsx('hs::overlay o show');
  expect(pad().layers).toMatchObject([
    { x: values(0, 2), y: values(1, 3), line: undefined, marker: { shape: 'asterisk' } },
    { y: values(1, 6), name: 'linear_1d, x = 5, b = 1' },
  ]);
});

it('drops what lies beyond the limits with -hardzoom', () => {
  const plot =
    'hs::parametric_plot {set s} {expr {$s*$s}} s -2 2 -plotpoints 5 -ymin 1 -hardzoom 1';
  const { layer, hsx } = drawn(plot);
  expect(layer().y).toEqual(values(4, 1, NaN, 1, 4));
  expect(hsx(`${plot} -id 4`)).toBe('');
  expect(hsx('hs::data_to_list [hs::column_contents 4 0]')).toBe('-2.0 -1.0 1.0 2.0');
});

it.each([
  ['hs::expr_plot {list word} x 0 1', 'at x = 0: expected a number'],
  ['hs::expr_plot {set x} x 0 1 -plotpoints 1', 'at least 2'],
  ['hs::list_plot {1 2 3}', 'pairs'],
  ['hs::list_plot {1 2} -id 4 -show 1', 'cannot be used with'],
  ['hs::list_plot {1 2} -id [hs::create_ntuple 1 n C {a b c}]', '2 columns, not 3'],
  ['hs::function_plot gauss x 0 1 {area 1}', 'no value is given for mean, sigma'],
])('refuses %s', (script, message) => {
  expect(() => drawn(script)).toThrow(message);
});
