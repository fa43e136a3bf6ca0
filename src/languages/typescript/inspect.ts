// Prints values as Node's console.log does, for those that fit on a line.

const MAX_DEPTH = 2;

export function format(values: unknown[]): string {
  return values.map((value) => (typeof value === "string" ? value : inspect(value, 0))).join(" ");
}

function inspect(value: unknown, depth: number): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return value.name ? `[Function: ${value.name}]` : "[Function (anonymous)]";
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "Invalid Date" : value.toISOString();
  if (value instanceof RegExp || value instanceof Error) return String(value);

  const prototype = Object.getPrototypeOf(value) as object | null;
  const name = prototype ? prototype.constructor.name : "[Object: null prototype]";
  const [prefix, parts] = describe(value, name, (item) => inspect(item, depth + 1), depth > MAX_DEPTH);
  if (depth > MAX_DEPTH && parts.length > 0) return prototype ? `[${name}]` : name;
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  return parts.length > 0 ? `${prefix}${open} ${parts.join(", ")} ${close}` : `${prefix}${open}${close}`;
}

function describe(
  value: object,
  name: string,
  nested: (item: unknown) => string,
  tooDeep: boolean,
): [string, string[]] {
  const show = tooDeep ? () => "" : nested;
  if (Array.isArray(value)) return ["", Array.from(value, show)];
  if (value instanceof Set) return [`${name}(${value.size}) `, Array.from(value, show)];
  if (value instanceof Map) {
    return [`${name}(${value.size}) `, Array.from(value, ([key, item]) => `${show(key)} => ${show(item)}`)];
  }
  // Descriptors, so that printing runs neither a getter nor a proxy's get trap.
  const parts = Object.entries(Object.getOwnPropertyDescriptors(value))
    .filter(([, property]) => property.enumerable)
    .map(([key, { value: item, get, set }]) => {
      const accessors = [get && "Getter", set && "Setter"].filter(Boolean).join("/");
      return `${/^[a-z_]\w*$/i.test(key) ? key : quote(key)}: ${accessors ? `[${accessors}]` : show(item)}`;
    });
  return [name === "Object" ? "" : `${name} `, parts];
}

function quote(text: string): string {
  const mark = ["'", '"', "`"].find((candidate) => !text.includes(candidate)) ?? "'";
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"');
  return mark + escaped.replaceAll(mark, `\\${mark}`) + mark;
}
