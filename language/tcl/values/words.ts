/** Carries values to and from the commands that Tartan declares. */
import { IntegerResult, type Result, type Word } from '../../word';
import { asNumeric, toItems } from './convert';
import { listOf } from './list';
import { doubleOf, fromBigInt, fromDouble, fromWhole, isInteger } from './numbers';
import { ByteArray, fromBoolean, toBytes, toText, type Value } from './value';

export class ValueWord implements Word {
  constructor(private readonly value: Value) {}

  text(): string {
    return toText(this.value);
  }

  number(): number | undefined {
    const number = asNumeric(this.value);
    return number === undefined ? undefined : doubleOf(number);
  }

  integer(): number | undefined {
    const number = asNumeric(this.value);
    return isInteger(number) ? Number(number) : undefined;
  }

  list(): readonly Word[] {
    return toItems(this.value).map((element) => new ValueWord(element));
  }

  bytes(): Uint8Array | undefined {
    // A copy outside Node's shared pool, so that it is aligned for any typed view.
    return this.value instanceof ByteArray ? new Uint8Array(toBytes(this.value)) : undefined;
  }
}

export function fromResult(result: Result): Value {
  if (result === undefined) return '';
  if (typeof result === 'string') return result;
  if (typeof result === 'number') return fromDouble(result);
  if (typeof result === 'bigint') return fromBigInt(result);
  if (typeof result === 'boolean') return fromBoolean(result);
  if (result instanceof IntegerResult) {
    return Number.isInteger(result.value) ? fromWhole(result.value) : result.value;
  }
  if (result instanceof Uint8Array) return ByteArray.of(result);
  return listOf(Array.from<Result, Value>(result, fromResult));
}
