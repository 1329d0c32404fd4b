const tex = String.raw;

/**
 * Equations of a first course: the default route, the LaTeX, the left side less the right in y, y1 and y2, and all the
 * solutions, with a bar between each two.
 */
export const FIRST_COURSE: readonly (readonly [route: string, latex: string, residual: string, solutions: string])[] = [
  ['integrating-factor', tex`y'+2xy=x`, 'y1+2*x*y-x', tex`y(x) = \frac{1}{2} + c_1e^{-x^2}`],
  ['integrating-factor', tex`y'+y\cos x=\cos x`, 'y1+y*cos(x)-cos(x)', tex`y(x) = 1 + c_1e^{-\sin x}`],
  [
    'integrating-factor',
    tex`(1+x^2)y'+2xy=4x^3`,
    '(1+x^2)*y1+2*x*y-4*x^3',
    tex`y(x) = \frac{x^4}{x^2+1} + \frac{c_1}{x^2+1}`,
  ],
  ['integrating-factor', tex`y'+y\tan x=\sin 2x`, 'y1+y*tan(x)-sin(2*x)', tex`y(x) = c_1\cos x - 2\cos^2 x`],
  ['integrating-factor', tex`xy'+(x+1)y=x`, 'x*y1+(x+1)*y-x', tex`y(x) = 1 - \frac{1}{x} + \frac{c_1e^{-x}}{x}`],
  [
    'integrating-factor',
    tex`y'-2xy=1`,
    'y1-2*x*y-1',
    tex`y(x) = \frac{1}{2}\sqrt{\pi}e^{x^2}\mathrm{erf}(x) + c_1e^{x^2}`,
  ],
  ['integrating-factor', tex`y'=\frac{1}{x+y^2}`, 'y1-1/(x+y^2)', tex`x = c_1e^y - y^2 - 2y - 2`],
  ['separable', tex`y'=xy`, 'y1-x*y', tex`y(x) = c_1e^{x^2/2}`],
  ['separable', tex`y'=\frac{x}{y}`, 'y1-x/y', tex`y(x) = \pm \sqrt{x^2+c_1}`],
  ['separable', tex`y'=y^2`, 'y1-y^2', tex`y(x) = \frac{1}{c_1-x} | y(x) = 0`],
  ['separable', tex`y'=y(1-y)`, 'y1-y*(1-y)', tex`y(x) = \frac{1}{1+c_1e^{-x}} | y(x) = 0`],
  ['separable', tex`y'=e^{x-y}`, 'y1-exp(x-y)', tex`y(x) = \ln(e^x+c_1)`],
  ['separable', tex`y'=\frac{x^2}{1-y^2}`, 'y1-x^2/(1-y^2)', tex`3y - y^3 = x^3 + c_1`],
  ['separable', tex`y'=(1+y^2)\cos x`, 'y1-(1+y^2)*cos(x)', tex`y(x) = \tan(\sin x+c_1)`],
  ['separable', tex`y'=\frac{y\cos x}{1+2y^2}`, 'y1-y*cos(x)/(1+2*y^2)', tex`y^2 + \ln|y| = \sin x + c_1 | y = 0`],
  ['separable', tex`xy'=y\ln y`, 'x*y1-y*log(y)', tex`y(x) = e^{c_1x}`],
  ['separable', tex`y'=(x+y)^2`, 'y1-(x+y)^2', tex`y(x) = \tan(x+c_1) - x`],
  ['exact', tex`2xy+3+(x^2+5y^4)y'=0`, '2*x*y+3+(x^2+5*y^4)*y1', tex`y^5 + x^2y + 3x = c_1`],
  [
    'exact',
    tex`y\cos x+2xe^y+(\sin x+x^2e^y-1)y'=0`,
    'y*cos(x)+2*x*exp(y)+(sin(x)+x^2*exp(y)-1)*y1',
    tex`x^2e^y + y\sin x - y = c_1`,
  ],
  ['exact', tex`e^x\sin y+(e^x\cos y+2y)y'=0`, 'exp(x)*sin(y)+(exp(x)*cos(y)+2*y)*y1', tex`y^2 + e^x\sin y = c_1`],
  [
    'exact',
    tex`3x^2y+2xy+y^3+(x^2+y^2)y'=0`,
    '3*x^2*y+2*x*y+y^3+(x^2+y^2)*y1',
    tex`x^2ye^{3x} + \frac{1}{3}y^3e^{3x} = c_1`,
  ],
  ['homogeneous', tex`x^2y'=x^2+xy+y^2`, 'x^2*y1-x^2-x*y-y^2', tex`y(x) = x\tan(\ln|x|+c_1)`],
  ['homogeneous', tex`y'=\frac{x+y}{x-y}`, 'y1-(x+y)/(x-y)', tex`\arctan\frac{y}{x} - \frac{1}{2}\ln(x^2+y^2) = c_1`],
  ['homogeneous', tex`2xyy'=x^2+3y^2`, '2*x*y*y1-x^2-3*y^2', tex`y(x) = \pm x\sqrt{c_1x-1}`],
  ['homogeneous', tex`xy'=y+xe^{y/x}`, 'x*y1-y-x*exp(y/x)', tex`y(x) = -x\ln(c_1-\ln|x|)`],
  [
    'homogeneous',
    tex`y'=\frac{x+y-3}{x-y-1}`,
    'y1-(x+y-3)/(x-y-1)',
    tex`\arctan\frac{y-1}{x-2} - \frac{1}{2}\ln(x^2+y^2-4x-2y+5) = c_1`,
  ],
  ['bernoulli', tex`y'+\frac{y}{x}=xy^2`, 'y1+y/x-x*y^2', tex`y(x) = \frac{1}{c_1x-x^2} | y(x) = 0`],
  ['bernoulli', tex`y'-y=e^xy^2`, 'y1-y-exp(x)*y^2', tex`y(x) = \frac{2}{c_1e^{-x}-e^x} | y(x) = 0`],
  ['bernoulli', tex`y'+y=xy^3`, 'y1+y-x*y^3', tex`y(x) = \pm \frac{1}{\sqrt{x+\frac{1}{2}+c_1e^{2x}}} | y(x) = 0`],
  [
    'riccati',
    tex`y'=y^2-\frac{2}{x^2}`,
    'y1-y^2+2/x^2',
    tex`y(x) = \frac{1}{x} + \frac{3x^2}{c_1-x^3} | y(x) = \frac{1}{x}`,
  ],
  ['reduction', tex`(1+x^2)y''+2xy'=0`, '(1+x^2)*y2+2*x*y1', tex`y(x) = c_1\arctan x + c_2`],
  ['reduction', tex`yy''=(y')^2`, 'y*y2-y1^2', tex`y(x) = c_2e^{c_1x}`],
  ['reduction', tex`y''=1+(y')^2`, 'y2-1-y1^2', tex`y(x) = c_2 - \ln\left|\cos(x+c_1)\right|`],
  ['reduction', tex`xy''+2y'+xy=0`, 'x*y2+2*y1+x*y', tex`y(x) = \frac{c_1\cos x}{x} + \frac{c_2\sin x}{x}`],
  ['reduction', tex`(x-1)y''-xy'+y=0`, '(x-1)*y2-x*y1+y', tex`y(x) = c_1x + c_2e^x`],
  [
    'reduction',
    tex`(1-x^2)y''-2xy'+2y=0`,
    '(1-x^2)*y2-2*x*y1+2*y',
    tex`y(x) = c_1x + c_2\left(x\ln\left|\frac{x-1}{x+1}\right|+2\right)`,
  ],
];
