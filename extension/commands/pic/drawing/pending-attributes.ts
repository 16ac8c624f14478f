/** The attributes of piapp that are recognised, but have no effect yet. */

const FONT_SIZES = ['', 'small', 'big', 'huge'];
const FONT_STYLES = ['', 'bold', 'italic', 'bolditalic'];
const OLD_FONTS = FONT_SIZES.flatMap((size) =>
  FONT_STYLES.map((style) => `${size + style || 'normal'}font`),
);

const ZOOMS = [2, 3, 4, 5, 6, 7, 8, 9, 10].flatMap((factor) => [
  `zoomx${factor}`,
  `zoom/${factor}`,
]);

const OTHERS = `
  stack inset inset= samew= wname= defdrrect= wbgcol= bgcolor= arrow=
  font= deffontatt deffont courierfont helveticafont timesfont symbolfont autofontsize=
  axesnone centeredaxes finecenteredaxes centeredaxesgrid finecenteredaxesgrid axescenter=
  nolabels nohlabels novlabels noticks nominorticks extticks intticks extintticks nbticks= tickslen=
  statposoff= colorscale nocolorscale sizescale sizescale= nosizescale
  hbinerr hbinent hscale= hoffset= h2frac=
  zoomx1 autolut= lut_type= showcmap= imagecenter= exchxy rgb216cm rgb512cm rgb4096cm rgb32768cm
  bspline cubicspl 3spl
  xyzlimits= limit3dbox= autoscale3dbox noautoscale3dbox autoscalexy3dbox noautoscalexy3dbox
  autoscalez3dbox noautoscalez3dbox rescale norescale rescalexy norescalexy autoscale noautoscale
  autoscalexy noautoscalexy
  horizontalbars verticalbars packfrac= barvaluelabel nobarvaluelabel frame noframe`;

export const PENDING_ATTRIBUTES: ReadonlySet<string> = new Set([
  ...OLD_FONTS,
  ...ZOOMS,
  ...OTHERS.trim().split(/\s+/),
]);
