// A plot's labels are plain text, in which `x_1` has a subscript.
import { element } from '../dom';
import { shape } from './svg';

function lowered(text: string, lower: (subscript: string) => Node): (Node | string)[] {
  return text.split(/_\{?([\p{L}\d]+)\}?/u).map((part, index) => (index % 2 === 0 ? part : lower(part)));
}

export function htmlLabel(text: string): (Node | string)[] {
  return lowered(text, (subscript) => element('sub', {}, subscript));
}

export function svgLabel(text: string): (Node | string)[] {
  const look = { 'baseline-shift': '-25%', 'font-size': '72%', 'font-style': 'normal' };
  return lowered(text, (subscript) => shape('tspan', look, subscript));
}
