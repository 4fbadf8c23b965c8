// Requests to the server. A failure is an Error with the server's message and status, if it sent any.

const PATIENCE_MS = 10_000;

/** The whole body. `patience` bounds each silence, so a slow line works and a dead one does not. */
async function request(path, { method = "GET", body, headers, signal, patience = PATIENCE_MS } = {}) {
  const control = new AbortController();
  let timer, response;
  const heard = () => {
    clearTimeout(timer);
    timer = setTimeout(() => control.abort(), patience);
  };
  signal?.addEventListener("abort", () => control.abort());
  const chunks = [];
  try {
    heard();
    response = await fetch(path, {
      method,
      headers: { "Content-Type": "application/json", ...headers },
      body: JSON.stringify(body),
      signal: control.signal,
    });
    const reader = response.body.getReader();
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      heard();
      chunks.push(part.value);
    }
  } catch {
    throw new Error(control.signal.aborted ? "the server did not answer in time" : "the server cannot be reached");
  } finally {
    clearTimeout(timer);
  }
  const content = new Blob(chunks, { type: response.headers.get("Content-Type") ?? "" });
  if (response.ok) return content;
  const problem = await parsed(content).catch(() => null);
  const message = problem?.detail ?? `the server answered with error ${response.status}`;
  throw Object.assign(new Error(message), { status: response.status });
}

const parsed = async (content) => JSON.parse(await content.text());

export const json = async (...call) => parsed(await request(...call));

/** An address for an audio element. The whole clip is fetched first, so it never stalls. */
export const sound = async (...call) => URL.createObjectURL(await request(...call));
