// The equations whose sliders are dragged in the benchmark, each with the slider's name.
const tex = String.raw;

export const DRAGGED: readonly (readonly [name: string, source: string, slider: string])[] = [
  ['driven oscillator', tex`\ddot x+\omega_0^2x=F\cos\omega t,\ x(0)=0,\ \dot x(0)=0`, 'omega'],
  ['damped spring', tex`m\ddot x+b\dot x+kx=0,\ x(0)=1,\ \dot x(0)=0`, 'b'],
  ['logistic', tex`P'=rP(1-P),\ P(0)=0.1`, 'r'],
  ['Riccati', tex`y'=ax-y^2,\ y(0)=1`, 'a'],
  ['pendulum', tex`\ddot\theta+b\dot\theta+\sin\theta=0,\ \theta(0)=0,\ \dot\theta(0)=2`, 'b'],
  ['Lotka-Volterra', tex`x'=x(a-y),\ y'=y(x-1),\ x(0)=1,\ y(0)=1`, 'a'],
  ['van der Pol', tex`\ddot x-\mu(1-x^2)\dot x+x=0,\ x(0)=1,\ \dot x(0)=0`, 'mu'],
  ['SIR', tex`S'=-\beta SI,\ I'=\beta SI-0.1I,\ R'=0.1I,\ S(0)=0.99,\ I(0)=0.01,\ R(0)=0`, 'beta'],
];
