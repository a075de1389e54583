// The work is in local storage, and the sales export in IndexedDB. Each folder that serves the page has its own.
export const key = `FuzzyNewsboy ${new URL(".", import.meta.url).pathname}`;

function transact(mode, act) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(key);
    opening.onupgradeneeded = () => opening.result.createObjectStore("sales");
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      try {
        const transaction = opening.result.transaction("sales", mode);
        const request = act(transaction.objectStore("sales"));
        transaction.oncomplete = () => resolve(request.result);
        transaction.onabort = () => reject(transaction.error);
      } catch (error) {
        reject(error);
      } finally {
        opening.result.close();
      }
    };
  });
}

export function load() {
  try {
    return localStorage.getItem(key);
  } catch {
    // Storage is turned off, and saving will say so.
    return null;
  }
}

export const recall = id => transact("readonly", store => store.get(id)).catch(() => undefined);

// A new file goes first, so that another tab never sees work whose file is missing. Other work is saved at once, as the page
// may be closing.
export async function save(work, sales) {
  try {
    if (sales?.blob) await transact("readwrite", store => (store.clear(), store.put(sales.blob, sales.id)));
  } finally {
    if (work === null) localStorage.removeItem(key);
    else localStorage.setItem(key, work);
  }
  if (sales && !sales.blob) await transact("readwrite", store => store.clear());
}
