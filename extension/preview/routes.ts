import type { Method, RouteView, Worksheet } from '../service/protocol';
import { disclosure } from './disclosure';
import { element } from './dom';
import { send } from './state';

/** The routes that do not apply are folded away. One can still be chosen: the worksheet's notice then says why it does not. */
export function routeSwitch({ routes }: Worksheet, asked: Method): HTMLElement {
  const options = (chosen: readonly RouteView[]) => chosen.map((route) => option(route, route.method === asked));
  const isShown = ({ method, obstacle }: RouteView) => obstacle === undefined || method === asked;
  const { toggle, panel } = disclosure('other-routes', 'Other routes', 'those that do not apply', 'routes', () =>
    options(routes.filter((route) => !isShown(route))),
  );
  const shown = element('div', { class: 'routes' }, ...options(routes.filter(isShown)), toggle);
  return element('div', { role: 'radiogroup', 'aria-label': 'Route' }, shown, panel);
}

function option({ method, title, obstacle }: RouteView, checked: boolean): HTMLElement {
  const input = element('input', { id: `route-${method}`, type: 'radio', name: 'route' });
  input.checked = checked;
  input.addEventListener('change', () => send({ type: 'route', method }));
  if (obstacle === undefined) return element('label', {}, input, title);
  input.setAttribute('aria-description', obstacle);
  return element('label', { class: 'blocked', title: obstacle }, input, title);
}
