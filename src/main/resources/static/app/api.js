// Calls to the service. The key lives in its input field only: it is never stored, and never put in a URL.

export const field = (id) => document.getElementById(id);

/** Gives the response, or throws the problem's own words. Empty parameters are left out. */
export async function call(path, parameters = {}, options = {}) {
  const key = field('key').value.trim();
  if (!/^[!-~]+$/.test(key)) {
    throw new Error('Enter your API key. The service says where it is when it starts.');
  }
  const query = new URLSearchParams(Object.entries(parameters).filter(([, value]) => value));
  const response = await fetch(`api/v1/${path}?${query}`, { ...options, headers: { Authorization: `Bearer ${key}` } });
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw new Error(problem.detail ?? `The service answered ${response.status}.`);
  }
  return response;
}

export const json = async (path, parameters, options) => (await call(path, parameters, options)).json();

export async function save(response, name) {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(await response.blob()), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}
