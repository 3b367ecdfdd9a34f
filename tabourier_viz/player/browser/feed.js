// The types of what packing.py sends. Lengths are in the pictures' own units.

/** @typedef {[number, number]} Point */
/** @typedef {Record<string, Point>} Places Where each vertex stands, by a key such as "x0". */
/** @typedef {{x?: number, y?: number}} Target A cell or an edge; with one of the two, a vertex. */

/**
 * @typedef {object} PictureLayout
 * @property {[number, number, number, number]} box Left, top, width and height.
 * @property {string} backdrop Markup, for the frames that bring none of their own.
 * @property {[number, number, number, number]} [grid] The first cell's box.
 * @property {[number, number, number, number]} [supplies] In a tableau, the first supply's box.
 * @property {[number, number, number, number]} [demands]
 * @property {[number, number]} [shape] A tableau's rows and columns, counting a dummy.
 * @property {Record<string, Point>} [vertices] The width and height of a vertex, by key or side.
 * @property {boolean} [hasEdges] Every allowed cell is an edge between its vertices.
 */

/**
 * @typedef {object} Layout
 * @property {number} width
 * @property {number} height
 * @property {Record<string, PictureLayout>} pictures
 * @property {string[]} captions The panels of words to show.
 * @property {boolean} isLecture
 * @property {string} method
 * @property {[number, string][]} code The depth and the text of each line.
 * @property {string[]} rows
 * @property {string[]} columns
 * @property {Record<number, string>[]} values
 * @property {string} [symbol] The letter for a cell's value, if it is not v.
 */

/**
 * Numbers stand for entries of `pieces`.
 * @typedef {object} Frame
 * @property {string[]} pieces
 * @property {string} title
 * @property {string[]} sentences The fullest explanation, with whole labels.
 * @property {string[][]} explanations From the fullest to the shortest.
 * @property {[string, string | null][]} status Each entry, and what it was if it has changed.
 * @property {number[]} lit The current lines of the pseudocode.
 * @property {number[]} legend
 * @property {Record<string, {under: number | null, over: number[], places: number}>} pictures
 */
