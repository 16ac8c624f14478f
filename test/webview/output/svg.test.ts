import { expect, test } from 'vitest';
import { paintSvg } from '../../../webview/output/svg';
import { axis, figure, histogram, pad, samplePads } from '../figures';
import { sceneOf } from '../scene/inspect';

const svgOf = (whole) => paintSvg(sceneOf(whole));

test('the same figure gives the same bytes, all numbers finite', () => {
  const whole = () => figure(Object.values(samplePads()), { columns: 3, width: 1000, height: 800 });
  const svg = svgOf(whole());
  expect(svgOf(whole())).toBe(svg);
  expect(svg.replace(/base64,[^"]*/g, '')).not.toMatch(/NaN|Infinity|undefined/);
  expect(svg).toContain('>Dimuon mass</text>');
});

test.each([
  ['</text><script>x</script>', '&lt;/text&gt;&lt;script&gt;x&lt;/script&gt;'],
  ['a & "b" &amp; ]]>', 'a &amp; &quot;b&quot; &amp;amp; ]]&gt;'],
  ['a\0b\x1bc\ud800d\uffff', 'a□b□c□d□'],
  ['two \t\vwords', 'two words'],
  ['$& η² 😀', '$&amp; η² 😀'],
])('the text %j stays text in every place', (text, written) => {
  const more = {
    title: text,
    caption: text,
    x: axis(text),
    y: axis(text),
    legend: true,
    boxes: [{ rows: [[text, text]] }],
  };
  const svg = svgOf(
    figure([pad([histogram([1, 0, 0], 0, 1, { name: text })], more)], { title: text, width: 1000 }),
  );
  expect(svg.split(`>${written}</text>`).length - 1).toBe(8);
  expect(svg).toContain(`<title>${written}</title>`);
});

test('a colour cannot carry markup', () => {
  expect(svgOf(figure([pad([histogram([1], 0, 1, { color: '"/><script>' })])]))).not.toContain(
    'script',
  );
});
