/** The vocabulary of Histo-Scope's configuration format. */

export const HEADINGS = [
  'Histogram',
  '2DHistogram',
  '3DHistogram',
  'CellPlot',
  'ColorCellPlot',
  'Indicator',
  'Control',
  'Trigger',
  'NTupleItem',
  'NTupleExtension',
  'MultiPlotWindow',
  'ColorScale',
  'WindowAction',
  'ConfigData',
  'HistoCommand',
] as const;

/** Tartan's additions, without which `getconfig` could not describe every figure. */
const OWN_KEYS = ['ItemID', 'HideStatistics'] as const;

/** Keys for parts of the original viewer that Tartan has no use for. They are accepted in silence. */
const SPENT_KEYS = [
  'TaskNumber',
  'NoRedraw',
  'UpdateFrequency',
  'BufferGraphics',
  'AutomaticHelp',
  'PrintCoords',
] as const;

/** Keys that would change what is seen or done, but have no effect. A notice says so. */
export const IGNORED_KEYS = [
  'GrowOnly',
  'Beta',
  'SliderWindow',
  'RebinWindow',
  'CellNormalizeWindow',
  'Unlink',
  'ErrorMarkerRatio',
  'DisplayLeftArrow',
  'DisplayRightArrow',
  'DisplayTopArrow',
  'DisplayBottomArrow',
] as const;

// prettier-ignore
export const KEYS = [
  'Category', 'UID', 'HbookID', 'Title',
  'WindowTitle', 'WindowGeometry', 'WindowName', 'Font', 'PSFont', 'PSFontSize',
  'AddToLeftMargin', 'AddToRightMargin', 'AddToTopMargin', 'AddToBottomMargin',
  'XMinLimit', 'XMaxLimit', 'YMinLimit', 'YMaxLimit', 'ZMinLimit', 'ZMaxLimit',
  'LogX', 'LogY', 'LogZ', 'LabelBinEdges',
  'Fi', 'Psi', 'Alpha', 'Gamma', 'HideBackplanes', 'DarkenPoints',
  'ShowErrorData', 'GaussianErrors', 'HideLegend', 'StatisticsWindow',
  'PlotType', 'NumberOfBins', 'NumberOfXBins', 'NumberOfYBins',
  'BinLimit', 'SplitInHalfStrategy', 'CenterOfGravStrategy',
  'NormalizationMin', 'NormalizationMax', 'ColorScaleName', 'DynamicColor',
  'WindowID', 'Rows', 'Columns', 'HideTitles', 'InMultiPlot', 'Row', 'Column',
  'OverlayID', 'InOverlay', 'XLabel', 'YLabel',
  'ColorSpace', 'NumberOfColors', 'StartColor', 'EndColor', 'UnderflowColor', 'OverflowColor',
  'PixelColor', 'LinearColorScale', 'PersistentColorScale',
  'Action', 'NoComplain', 'ReferencePoint', 'Alignment', 'Justify', 'Foreground', 'Background',
  'ArrowMode', 'Magnification', 'DrawBorder',
  'MinPSLineWidth', 'ThickenPointsScat', 'ThickenPointsScat3D',
  ...OWN_KEYS, ...SPENT_KEYS, ...IGNORED_KEYS,
] as const;

/** These are followed by a number from 1 to 99. */
export const NUMBERED_KEYS = [
  'V',
  'S',
  'Slider<Threshold',
  'Slider>Threshold',
  'MarkerStyle',
  'MarkerSize',
  'MarkerColor',
  'LineStyle',
  'LineColor',
  'FillStyle',
  'FillColor',
  'Name',
  'Expr',
  'Point',
] as const;

export type Heading = (typeof HEADINGS)[number];
export type Key = (typeof KEYS)[number];
export type NumberedKey = (typeof NUMBERED_KEYS)[number];
