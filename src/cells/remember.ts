const MOST_REMEMBERED = 2000;
const LONGEST_REMEMBERED = 200;

/** Every formula reads its labels again at each recalculation. The results are shared, so callers must not change them. */
export function remember<Result extends object | string | number>(
  read: (text: string) => Result,
): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    if (text.length > LONGEST_REMEMBERED) return read(text);
    let result = results.get(text);
    if (result === undefined) {
      if (results.size >= MOST_REMEMBERED) results.clear();
      results.set(text, (result = read(text)));
    }
    return result;
  };
}
