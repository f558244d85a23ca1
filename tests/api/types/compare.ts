/**
 * Compares a released type, `Then`, with today's, `Now`. Each comparison gives a sentence for every
 * break, or `never`. Assignability alone would miss a dropped option or parameter, a method's
 * narrowed parameter, and a property that became read-only.
 */

/** Fails to compile, and shows the sentences, unless there are none. */
export type None<Breaks extends never> = Breaks;

/** For what the package gives: objects may gain members, and all else stays as it was. */
export type Given<Then, Now, At extends string> =
  Same<Then, Now> extends true
    ? never
    : Same<Exclude<Then, object>, Exclude<Now, object>> extends false
      ? `${At} changed its type`
      : GivenObject<Extract<Then, object>, Extract<Now, object>, At>;

/** For what a caller builds: today's type takes every such value, and knows every key. */
export type Taken<Then, Now, At extends string> = [Then] extends [Now]
  ? `${At}.${Exclude<KeysOfAny<Then>, KeysOfAny<Now>> & string} is gone`
  : `${At} no longer takes all that it did`;

/** As `Given`, for some of an object's members. */
export type Members<Then, Now, Keys extends keyof Then, At extends string> = Keys extends string
  ? Keys extends keyof Now
    ? [IsWritable<Then, Keys>, IsWritable<Now, Keys>] extends [true, false]
      ? `${At}.${Keys} became read-only`
      : Given<Then[Keys], Now[Keys], `${At}.${Keys}`>
    : `${At}.${Keys} is gone`
  : never;

type GivenObject<Then, Now, At extends string> = [Then, Now] extends [Call, Call]
  ? Calls<Extract<Then, Call>, Extract<Now, Call>, At>
  : [Then, Now] extends [Promise<infer ThenValue>, Promise<infer NowValue>]
    ? Given<ThenValue, NowValue, At>
    : [Then, Now] extends [CustomEvent<infer ThenDetail>, CustomEvent<infer NowDetail>]
      ? Given<ThenDetail, NowDetail, `${At}.detail`>
      : [Then] extends [Call | Promise<unknown> | Event | ArrayLike<unknown> | Blob]
        ? `${At} changed its type`
        : Members<Then, Now, keyof Then, At>;

type Calls<Then extends Call, Now extends Call, At extends string> =
  Arguments<Parameters<Then>, Parameters<Now>, At> | Given<ReturnType<Then>, ReturnType<Now>, `${At}()`>;

type Arguments<Then extends unknown[], Now, At extends string> = Then extends Now
  ? { [N in keyof Then]-?: Taken<Then[N], Now[N & keyof Now], `${At}(argument ${N & string})`> }[number]
  : `${At} no longer takes the arguments that it did`;

type Call = (...parameters: never) => unknown;
type KeysOfAny<T> = T extends object ? keyof T : never;
type IsWritable<T, Key extends keyof T> = Same<Pick<T, Key>, { -readonly [K in keyof Pick<T, Key>]: T[K] }>;
/** The compiler compares two such functions by the identity of `A` and `B`. */
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
