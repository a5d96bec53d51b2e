/**
 * Puts each photo's copy for print in place of the one for the screen. It runs inside the page, so it must stand alone.
 * Photos are loaded a few at a time and never decoded: a JPEG goes into the PDF as it is, and its pixels would take
 * twenty times its memory. Gives those that would not load.
 */
export async function loadPrintPhotos(): Promise<string[]> {
  const AT_ONCE = 4;
  const queue = [...document.querySelectorAll<HTMLImageElement>("img[data-print][loading=lazy]")].values();
  const unloaded: string[] = [];
  const load = async (): Promise<void> => {
    for (const image of queue) {
      const { print, original } = image.dataset;
      if (print === undefined) continue;
      image.closest("a.sb-picture")?.removeAttribute("href");
      const isLoaded = await new Promise((settle) => {
        image.onload = () => settle(true);
        image.onerror = () => settle(false);
        image.src = print;
        image.loading = "eager";
      });
      if (!isLoaded) unloaded.push(`the photo ${original}`);
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, load));
  return unloaded;
}
