/** A user's definition of a command. */
export type Macro =
  | {
      readonly kind: 'template';
      /** How many arguments it takes, the optional one included. */
      readonly parameters: number;
      /** Present when the first argument is optional. */
      readonly optionalDefault?: string;
      /** The replacement text, with `#1` … `#9`. */
      readonly body: string;
    }
  /** `\let\a\b` where `\b` is not a user's macro: the built-in token, even if `\b` is redefined later. */
  | { readonly kind: 'builtin'; readonly token: string }
  /** Defined in a way that we cannot expand. Formulas that use it are refused. */
  | { readonly kind: 'unreadable' };

/** The definitions in force at one place, by name without the backslash. */
export interface Macros {
  get(name: string): Macro | undefined;
}
