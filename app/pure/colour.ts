/** RGBA bytes read as one little-endian u32: red is the lowest byte, alpha the highest. */
export type Colour = number;

export const CLEAR: Colour = 0;

export function rgba(red: number, green: number, blue: number, alpha = 255): Colour {
  return (red | (green << 8) | (blue << 16) | (alpha << 24)) >>> 0;
}

export function channelsOf(colour: Colour): [red: number, green: number, blue: number, alpha: number] {
  return [colour & 0xff, (colour >>> 8) & 0xff, (colour >>> 16) & 0xff, colour >>> 24];
}

/** From the digits RRGGBB or RRGGBBAA, with or without a "#". */
export function colourFromHex(hex: string): Colour {
  const digits = hex.replace('#', '').padEnd(8, 'f');
  const channel = (index: number): number => parseInt(digits.slice(index * 2, index * 2 + 2), 16);
  return rgba(channel(0), channel(1), channel(2), channel(3));
}

/** "#rrggbb", with two more digits if the colour is not opaque. */
export function colourToHex(colour: Colour): string {
  const digits = channelsOf(colour).map((channel) => channel.toString(16).padStart(2, '0'));
  return `#${digits.slice(0, colour >>> 24 === 255 ? 3 : 4).join('')}`;
}

/** With the engine's rounding. */
export function premultiplied(colour: Colour): Colour {
  const alpha = colour >>> 24;
  if (alpha === 255) return colour;
  const scale = alpha + 1;
  return rgba(
    ((colour & 0xff) * scale) >> 8,
    (((colour >>> 8) & 0xff) * scale) >> 8,
    (((colour >>> 16) & 0xff) * scale) >> 8,
    alpha,
  );
}

/** A colour that premultiplies to the given one. */
export function unpremultiplied(colour: Colour): Colour {
  const [red, green, blue, alpha] = channelsOf(colour);
  const restore = (channel: number): number => Math.min(255, Math.ceil((channel * 256) / (alpha + 1)));
  return alpha === 255 ? colour : rgba(restore(red), restore(green), restore(blue), alpha);
}
