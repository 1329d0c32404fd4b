import assert from 'node:assert/strict';
import { LANGUAGE_IDS } from '../../extension/document/files/languages';
import { DEFAULT_SETTINGS, METHODS } from '../../extension/service/protocol';
import manifest from '../../package.json';

const { configuration, keybindings, menus } = manifest.contributes;
const languages = [...LANGUAGE_IDS.keys()].sort();

describe('the manifest', () => {
  it('activates on every language that is served', () => {
    const activated = manifest.activationEvents.flatMap((event) => /^onLanguage:(.*)/.exec(event)?.[1] ?? []);
    assert.deepEqual(activated.sort(), languages);
  });

  it('offers its key and menus in just those languages', () => {
    for (const { when } of [
      ...keybindings,
      ...menus.commandPalette,
      ...menus['editor/context'],
      ...menus['editor/title'],
    ]) {
      assert.deepEqual(/\^\((.*)\)\$/.exec(when)[1].split('|').sort(), languages);
    }
  });

  it("has the service's settings, with their defaults", () => {
    const defaults = Object.entries(configuration.properties)
      .filter(([key]) => !/^heaviside\.(check\.|hover$)/.test(key))
      .map(([key, schema]) => [key.split('.').pop(), schema.default]);
    assert.deepEqual(Object.fromEntries(defaults), DEFAULT_SETTINGS);
    assert.deepEqual(configuration.properties['heaviside.method'].enum, METHODS);
  });
});
