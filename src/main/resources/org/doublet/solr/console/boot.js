// Loads the modules from below the page's own path, which may or may not end in a slash.

const folder = location.origin + location.pathname.replace(/\/*$/, "/");

import(`${folder}main.js`).catch((error) => {
  const main = document.getElementById("view");
  main.ariaBusy = null;
  main.textContent = `The console did not load: ${error.message}`;
});
