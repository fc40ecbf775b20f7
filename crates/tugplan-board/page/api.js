// Requests to the board's server.

/** The server's reason for not doing something, in words for the dispatcher. */
export class Refusal extends Error {}

/**
 * @param {string} address
 * @param {RequestInit} options
 * @returns {Promise<any>} `null` where the answer has no content.
 */
export async function request(address, options = {}) {
  const response = await fetch(address, options);
  if (!response.ok) throw new Refusal(await response.text());
  return response.status === 204 ? null : response.json();
}

/**
 * @param {string} address
 * @param {unknown} body
 */
export const post = (address, body) =>
  request(address, { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) });

/** @param {unknown} error */
export const inWords = (error) =>
  error instanceof Refusal ? error.message : "The board did not answer, so this may not have been done.";
