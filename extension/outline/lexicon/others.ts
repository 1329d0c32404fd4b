import type { Table } from './table';

/** Dutch, Croatian, Czech, Polish and Japanese have no tables of their own yet. */
export const OTHERS: Partial<Table> = {
  conditions: 'beginvoorwaard*, početn*, počáteční*, początkow*, 初期条件, 境界条件',
  atRest: '零初期条件',
};
