const tex = String.raw;

/** The equations of Chen's paper, each with its canonical particular solution. */
export const EXAMPLES = [
  [tex`3y''-2y'+6y=5e^{3x}`, tex`\frac{5}{27}e^{3x}`],
  [tex`(D-1)(D+5)(D-2)^3y(x)=3e^{2x}`, tex`\frac{1}{14}x^3e^{2x}`],
  [tex`(D-2)(D-4)^3y=5e^{4t}`, tex`\frac{5}{12}t^3e^{4t}`],
  [tex`y'''-5y''+3y'+2y=x^2+3x-2`, tex`\frac{1}{2}x^2 + \frac{3}{2}`],
  [tex`(D^3-5D^2+3D+2)y=2x^3+4x^2-6x+5`, tex`x^3 - \frac{5}{2}x^2 + \frac{39}{2}x - \frac{169}{4}`],
  [tex`y'''-3y''+2y'=x^3-2x^2`, tex`\frac{1}{8}x^4 + \frac{5}{12}x^3 + \frac{9}{8}x^2 + \frac{17}{8}x`],
  [tex`2y'''+y''-5y'+3y=3\sin 2x`, tex`\frac{3}{677}(26\cos 2x-\sin 2x)`],
  [tex`(D-1)^2(D-2)(D^2+4)^2y(x)=4\sin 2x`, tex`\frac{1}{800}x^2(\cos 2x-7\sin 2x)`],
  [tex`(D-3)^2(D^2-2D+5)(D+2)y(x)=(x^2-3x+1)e^{2x}`, tex`\frac{1}{4000}(200x^2-60x+119)e^{2x}`],
  [tex`(D-3)(D-2)^2(D+1)y(x)=(4x-2)e^{2x}`, tex`-\frac{1}{9}x^2(2x+1)e^{2x}`],
  [tex`y''-4y=(x^2-3)\sin 2x`, tex`-\frac{1}{32}[4x\cos 2x+(4x^2-13)\sin 2x]`],
  [tex`y''+4y=4x^2\cos 2x`, tex`\frac{1}{24}x[6x\cos 2x+(8x^2-3)\sin 2x]`],
  [tex`y''-2y'+2y=e^{2x}(2\cos x-6\sin x)`, tex`\frac{2}{5}e^{2x}(7\cos x-\sin x)`],
  [tex`(D-1)(D^2-2D+5)y=4e^{3x}\cos 2x`, tex`\frac{1}{20}e^{3x}(3\sin 2x-\cos 2x)`],
  [
    tex`y''-5y'+6y=e^x\cos 2x+e^{2x}(3x+4)\sin x`,
    tex`-\frac{1}{20}e^x(\cos 2x+3\sin 2x) + \frac{1}{2}e^{2x}[(3x+1)\cos x-(3x+10)\sin x]`,
  ],
  [
    tex`y''+2y'+2y=e^{-x}(3+2\sin x+4x^2\cos x)`,
    tex`e^{-x}\left[3+x(x-1)\cos x+x\left(\frac{2}{3}x^2-1\right)\sin x\right]`,
  ],
] as const;
