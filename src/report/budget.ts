import { count } from './plain.js';

/** A table whose last rows can be left out. */
export interface Block {
  opening: string;
  rows: string[];
  closing: string;
  /** Blocks of a lower rank get their room first; those of one rank share it. */
  rank: number;
}

/** Rows that every block is offered before rank counts, unless it is of the last rank. */
const assuredRows = 5;

/**
 * The blocks as paragraphs, each followed by a blank line. They fit in `bytes` if their frames alone do.
 * A block that lost rows says how many.
 */
export function fitBlocks(blocks: Block[], bytes: number, lastRank: number): { text: string; cut: boolean } {
  const whole = blocks.map((block) => render(block, block.rows.length)).join('');
  if (Buffer.byteLength(whole) <= bytes) return { text: whole, cut: false };

  const shares = blocks.map((block) => ({ block, shown: 0 }));
  let room = bytes - blocks.reduce((sum, block) => sum + Buffer.byteLength(render(block, 0)), 0);
  /** Deals rows out in turn, and says whether all of them found room. */
  const deal = (players: typeof shares, most: number): boolean => {
    for (let round = 0; round < most; round++) {
      const wanting = players.filter(({ block, shown }) => shown < block.rows.length);
      if (wanting.length === 0) break;
      for (const share of wanting) {
        const size = Buffer.byteLength(`${share.block.rows[share.shown]}\n`);
        if (size > room) return false;
        room -= size;
        share.shown++;
      }
    }
    return true;
  };

  deal(
    shares.filter(({ block }) => block.rank < lastRank),
    assuredRows,
  );
  for (let rank = 0; rank <= lastRank; rank++) {
    const peers = shares.filter(({ block }) => block.rank === rank);
    if (!deal(peers, Number.POSITIVE_INFINITY)) break;
  }
  return { text: shares.map(({ block, shown }) => render(block, shown)).join(''), cut: true };
}

function render({ opening, rows, closing }: Block, shown: number): string {
  const left = rows.length - shown;
  const note = left > 0 ? `${count(left, 'more row')} not shown.` : '';
  return [[opening, ...rows.slice(0, shown)].join('\n'), note, closing]
    .filter(Boolean)
    .map((paragraph) => `${paragraph}\n\n`)
    .join('');
}
