import type { Method, RouteView, Worksheet } from '../service/protocol';
import { element } from './dom';
import { send } from './state';

/** A route that does not apply can still be chosen: the worksheet's notice then says why it does not. */
export function routeSwitch({ routes }: Worksheet, asked: Method): HTMLElement {
  const options = routes.map((route) => option(route, route.method === asked));
  return element('div', { class: 'routes', role: 'radiogroup', 'aria-label': 'Route' }, ...options);
}

function option({ method, title, obstacle }: RouteView, checked: boolean): HTMLElement {
  const input = element('input', { id: `route-${method}`, type: 'radio', name: 'route' });
  input.checked = checked;
  input.addEventListener('change', () => send({ type: 'route', method }));
  if (obstacle === undefined) return element('label', {}, input, title);
  input.setAttribute('aria-description', obstacle);
  return element('label', { class: 'blocked', title: obstacle }, input, title);
}
