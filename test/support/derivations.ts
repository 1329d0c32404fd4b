import { FIRST_COURSE } from './first-course';
import assert from 'node:assert/strict';
import { inserting } from './editing';
import { tex } from './equations';
import { EXAMPLES } from './examples';

export const SOURCES = [
  ...EXAMPLES.map(([source]) => source),
  tex`m\ddot x+b\dot x+kx=F_0\cos\omega t,\quad x(0)=x_0,\quad \dot x(0)=v_0`,
  tex`y'''+y'+y=\sinh x\cos x,\quad y(1)=1,\quad y'(1)=y''(1)=0`,
  tex`\frac{1}{D^3+4D}\sin 2x`,
  tex`y''+y=\tan x+x`,
  tex`y''+3y'+2y=\frac{1}{1+e^x}`,
  tex`y''+\omega^2y=f(t),\quad y(0)=1,\quad y'(0)=0`,
  tex`y''+y=\left\{\begin{array}{ll}t,&t<1\\1,&t\ge1\end{array}\right.`,
  tex`y''+2y'+2y=\delta(t-\pi)+u_2(t),\quad y(0)=y'(0)=0`,
  tex`(2x+1)^2y''-2(2x+1)y'-12y=6x,\quad y(0)=y'(0)=1`,
  tex`\dot x=2x+3y+e^t,\quad \dot y=-3x+2y,\quad x(0)=y(0)=1`,
  tex`x'=y+\delta(t-1),\quad y'=-x`,
  ...FIRST_COURSE.map(([, source]) => source),
  tex`y''+2y'+5y=e^{-t}\sin t+u(t-2),\quad y(0)=0,\quad y'(0)=3`,
  tex`\vec x'=\left(\begin{array}{cc}1&-2\\2&1\end{array}\right)\vec x,\quad \vec x(0)=\left(\begin{array}{c}1\\2\end{array}\right)`,
  tex`\vec x'=\left(\begin{array}{ccc}2&-5&0\\0&2&0\\-1&4&1\end{array}\right)\vec x`,
  tex`y''-xy=0`,
  tex`x^2y''+xy'+(x^2-1)y=0`,
  tex`y''+\lambda y=0,\quad y(0)=0,\quad y'(L)=0`,
  tex`y''+\lambda y=0,\quad y(0)=0,\quad y(1)+y'(1)=0`,
  tex`y''-y=1,\quad y(0)=0,\quad y(\infty)=-1`,
  tex`y'''+y'+y=u(t-1)`,
  tex`i'+2i+5\int_0^t i(\tau)\,d\tau=2,\quad i(0)=0`,
  tex`x'+x=f(t),\quad x(0)=1,\quad f(t)=t,\quad 0\le t<1,\quad f(t+1)=f(t)`,
  tex`\mathcal{L}\{t^2u(t-1)+\sin^2 t\}`,
  tex`\mathcal{L}^{-1}\left\{\frac{e^{-2s}}{s(s^2+2s+2)}\right\}`,
  tex`m\frac{dv}{dt}=mg-kv^2,\quad v(0)=0`,
  tex`y'=2\sqrt{|y|},\quad y(0)=0`,
  tex`y'=\sin y,\quad y(0)=\frac{\pi}{2}`,
  tex`y'+p(x)y=q(x),\quad y(0)=1`,
  tex`(y')^2=4y`,
  tex`y''=2x(y')^2,\quad y(0)=0,\quad y'(0)=-1`,
  tex`xy''-(x+1)y'+y=x^2,\quad y(1)=y'(1)=0`,
  tex`\ddot\theta+\frac{g}{L}\sin\theta=0`,
];

/** A document of all the equations, each followed by what is inserted for it. */
export function withInsertions(what, display, settings, wrap = (body) => body) {
  const { text, refusals } = inserting(
    what,
    wrap(SOURCES.map((source) => display(`${source}‸`)).join('\n\nThe next one:\n\n')),
    settings,
  );
  assert.deepEqual(refusals, []);
  return text;
}
