// Follows a running job on the librarian's desk, and shows its outcome when it ends.
async function follow() {
  try {
    const answer = await fetch(location.href);
    const progress = new DOMParser().parseFromString(await answer.text(), "text/html").getElementById("progress");
    if (!progress) return location.reload();
    document.getElementById("progress").replaceWith(progress);
  } catch {
    // The desk may be out of reach for a moment.
  }
  setTimeout(follow, 1000);
}
setTimeout(follow, 500);
