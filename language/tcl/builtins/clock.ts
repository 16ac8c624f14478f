import { checkTime, zoneNamed, type Zone } from '../clock/calendar';
import { formatTime } from '../clock/format-time';
import { addInterval, scanFreeForm, UNITS } from '../clock/free-form';
import { scanTime } from '../clock/scan-time';
import type { Runtime } from '../runtime/runtime';
import { choose } from '../values/choices';
import { asNumeric, toBoolean, toSmallInteger } from '../values/convert';
import { TclError, unsupported } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import { checkPairs, type BuiltinEnsemble } from './builtin';
import { optionReader } from './options';

const ZONE_OPTIONS = {
  '-gmt boolean': 'Use Greenwich time.',
  '-locale name': 'Only English and the default locale are known.',
  '-timezone zone': 'A name such as :Europe/Zurich or UTC, or an offset such as +0100.',
};
const FORMAT_OPTIONS = {
  '-format format': 'A template with groups such as %Y-%m-%d %H:%M:%S.',
  ...ZONE_OPTIONS,
};
const SCAN_OPTIONS = {
  '-base clockval': 'The time that supplies what the text leaves out.',
  ...FORMAT_OPTIONS,
};
const readZoneOptions = optionReader(ZONE_OPTIONS, { all: true });
const readFormatOptions = optionReader(FORMAT_OPTIONS, { all: true });
const readScanOptions = optionReader(SCAN_OPTIONS, { all: true });
const DEFAULT_FORMAT = '%a %b %d %H:%M:%S %Z %Y';

/** `Date.now` has no fractions of a millisecond, and this clock never steps back. */
function microseconds(): number {
  return Math.floor((performance.timeOrigin + performance.now()) * 1000);
}

function seconds(): number {
  return Math.floor(Date.now() / 1000);
}

function chosenZone(tcl: Runtime, options: ReadonlyMap<string, Value>): Zone {
  const locale = toText(options.get('-locale') ?? '');
  if (!/^(|c|posix|current|system|en(_\w+)?)$/i.test(locale)) {
    throw unsupported(`locale "${locale}"`, 'dates in other languages');
  }
  if (options.has('-gmt') && options.has('-timezone')) {
    throw new TclError('cannot use -gmt and -timezone in same call', 'CLOCK gmtWithTimezone');
  }
  if (toBoolean(options.get('-gmt') ?? 0)) return zoneNamed('GMT');
  const { globalFrame } = tcl;
  const ownZone = globalFrame.peek('env(TCL_TZ)') ?? globalFrame.peek('env(TZ)');
  // The system knows best what its own setting means.
  return zoneNamed(
    toText(options.get('-timezone') ?? (ownZone === process.env.TZ ? '' : (ownZone ?? ''))),
  );
}

function add(tcl: Runtime, [start, ...args]: Value[]): Value {
  const isStep = (index: number): boolean => asNumeric(args[index - (index % 2)]) !== undefined;
  const zone = chosenZone(
    tcl,
    readZoneOptions(checkPairs(args).filter((_, index) => !isStep(index))),
  );
  let time = checkTime(toSmallInteger(start));
  for (let index = 0; index < args.length; index += 2) {
    if (!isStep(index)) continue;
    const unit = UNITS[choose(args[index + 1], Object.keys(UNITS), 'unit')];
    time = checkTime(addInterval(time, toSmallInteger(args[index]), unit, zone));
  }
  return time;
}

export const CLOCK: BuiltinEnsemble = {
  usage: 'clock subcommand ?arg ...?',
  summary: 'Tells the time, and converts between dates and seconds since 1970.',
  example: 'clock format [clock seconds] -format %Y-%m-%d',
  subcommands: [
    {
      usage: 'add clockval ?number units ...? ?-gmt boolean? ?-locale LOCALE? ?-timezone ZONE?',
      summary: 'Moves a time by years, months, weeks, days, hours, minutes or seconds.',
      example: 'clock add [clock seconds] 2 weeks -1 day',
      options: ZONE_OPTIONS,
      run: add,
    },
    {
      usage: 'clicks ?-switch?',
      summary: 'Gives a fine count of time, in microseconds unless -milliseconds is given.',
      example: 'clock clicks',
      run: (_, [unit = '-microseconds']) =>
        choose(unit, ['-milliseconds', '-microseconds']) === '-milliseconds'
          ? Date.now()
          : microseconds(),
    },
    {
      usage: 'format clockval ?-format string? ?-gmt boolean? ?-locale LOCALE? ?-timezone ZONE?',
      summary: 'Writes a time as a date.',
      example: 'clock format 1341392645 -gmt 1 -format "%d %B %Y"',
      options: FORMAT_OPTIONS,
      run: (tcl, [time, ...args]) => {
        const options = readFormatOptions(checkPairs(args));
        return formatTime(
          toSmallInteger(time),
          toText(options.get('-format') ?? DEFAULT_FORMAT),
          chosenZone(tcl, options),
        );
      },
    },
    {
      usage: 'microseconds',
      summary: 'Counts the microseconds since 1970.',
      example: 'clock microseconds',
      run: microseconds,
    },
    {
      usage: 'milliseconds',
      summary: 'Counts the milliseconds since 1970.',
      example: 'clock milliseconds',
      run: () => Date.now(),
    },
    {
      usage:
        'scan string ?-base seconds? ?-format string? ?-gmt boolean? ?-locale LOCALE? ?-timezone ZONE?',
      summary: 'Reads a date, and gives its time in seconds.',
      example: 'clock scan 2012-07-04 -gmt 1 -format %Y-%m-%d',
      options: SCAN_OPTIONS,
      run: (tcl, [text, ...args]) => {
        const options = readScanOptions(checkPairs(args));
        const [format, zone] = [options.get('-format'), chosenZone(tcl, options)];
        const base = toSmallInteger(options.get('-base') ?? seconds());
        return format === undefined
          ? scanFreeForm(toText(text), base, zone)
          : scanTime(toText(text), toText(format), base, zone);
      },
    },
    {
      usage: 'seconds',
      summary: 'Counts the seconds since 1970.',
      example: 'clock seconds',
      run: seconds,
    },
  ],
};
