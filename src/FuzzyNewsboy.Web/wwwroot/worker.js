// A second .NET runtime, which answers the page's requests through Browser/Worker.cs.
import { dotnet } from "./_framework/dotnet.js";

let file = {};
let shownAt = 0;

function progress(stage, share) {
  if (share > 0 && performance.now() - shownAt < 100) return;
  shownAt = performance.now();
  postMessage({ stage, share });
}

const started = dotnet.create().then(runtime => {
  runtime.setModuleImports("worker", { progress, bytesAtHand: () => file.bytes });
  return runtime.getAssemblyExports(runtime.getConfig().mainAssemblyName);
});

// The runtime takes a worker that has set `onmessage` for one of its own threads, and never starts.
addEventListener("message", async ({ data: { request, id, blob } }) => {
  try {
    const exports = await started;
    if (id && id !== file.id) file = { id, bytes: new Uint8Array(await blob.arrayBuffer()) };
    postMessage({ reply: exports.FuzzyNewsboy.Web.Worker.Answer(request) });
  } catch (error) {
    postMessage({ failure: String(error?.message ?? error).split("\n")[0] });
  }
});
