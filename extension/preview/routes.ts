import type { Method, RouteView, Worksheet } from '../service/protocol';
import { element } from './dom';
import { send } from './state';

/** A route that does not apply can still be chosen, to learn why it does not. */
export function routeSwitch({ routes, method, notices }: Worksheet, asked: Method): HTMLElement | undefined {
  if (routes.length < 2) return undefined;
  const chosen = routes.find((route) => route.method === asked);
  const obstacle = chosen?.obstacle;
  const unsaid = obstacle !== undefined && !notices.some((notice) => notice.includes(obstacle));
  return element(
    'div',
    {},
    element(
      'div',
      { class: 'routes', role: 'radiogroup', 'aria-label': 'Route' },
      ...routes.map((route) => option(route, route.method === (chosen ? asked : method))),
    ),
    unsaid && element('p', { class: 'notice' }, obstacle),
  );
}

function option({ method, title, obstacle }: RouteView, checked: boolean): HTMLElement {
  const input = element('input', { id: `route-${method}`, type: 'radio', name: 'route' });
  input.checked = checked;
  input.addEventListener('change', () => send({ type: 'route', method }));
  if (obstacle === undefined) return element('label', {}, input, title);
  input.setAttribute('aria-description', obstacle);
  return element('label', { class: 'blocked', title: obstacle }, input, title);
}
