// Calls to the server's JSON API.

/** Sends one question. A refusal becomes an Error with the server's sentence. */
export async function call(command, options, { signal, body } = {}) {
  let response;
  try {
    response = await fetch(`api/${command}?${options}`, { method: body ? "POST" : "GET", body, signal });
  } catch (error) {
    throw signal?.aborted ? error : new Error("PoolCut does not answer. Is “poolcut serve” still running?");
  }
  if (!response.ok) {
    const refusal = await response.json().catch(() => ({ error: `The request was refused (${response.status} ${response.statusText}).` }));
    throw new Error(refusal.error);
  }
  return response;
}

export const ask = async (...question) => (await call(...question)).json();

/** The same options with some added or replaced. */
export function withOptions(options, changes) {
  const changed = new URLSearchParams(options);
  for (const [name, value] of Object.entries(changes)) {
    if (value === null) changed.delete(name);
    else changed.set(name, value);
  }
  return changed;
}

/** Returns a function that gives a fresh signal and cancels whatever holds the one before. */
export function superseding() {
  let controller;
  return () => {
    controller?.abort();
    controller = new AbortController();
    return controller.signal;
  };
}
