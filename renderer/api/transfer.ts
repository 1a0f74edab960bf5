/** A file as the API takes it. */
export interface Upload {
  name: string;
  bytes: string;
}

export const SOUND_FILES = '.wav,.mp3,.flac,.ogg';

export function download(name: string, content: Blob): void {
  const url = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** Never resolves if the modder cancels. */
export function chooseFiles(options: { accept?: string; multiple?: boolean }): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', ...options });
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve([...(input.files ?? [])]));
    input.click();
  });
}

export function uploadOf(file: File, name = file.name): Promise<Upload> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name, bytes: (reader.result as string).replace(/^[^,]*,?/, '') });
    reader.onerror = () => reject(new Error(`${file.name} could not be read.`));
    reader.readAsDataURL(file);
  });
}

export async function chooseUploads(options: Parameters<typeof chooseFiles>[0]): Promise<Upload[]> {
  return Promise.all((await chooseFiles(options)).map((file) => uploadOf(file)));
}

async function filesIn(entry: FileSystemEntry): Promise<{ file: File; name: string }[]> {
  if (entry.name.startsWith('.') || entry.name === 'Thumbs.db') return [];
  if (entry.isFile)
    return [
      {
        file: await new Promise((...ends) => (entry as FileSystemFileEntry).file(...ends)),
        name: entry.fullPath.slice(1),
      },
    ];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (batch.length === 0) return found;
    for (const inner of batch) found.push(...(await filesIn(inner)));
  }
}

/** All that was dropped, with the files of folders under their paths. */
export async function droppedUploads({ items }: DataTransfer): Promise<Upload[]> {
  const lists = [...items].map(async (item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry ? filesIn(entry) : file ? [{ file, name: file.name }] : [];
  });
  return Promise.all((await Promise.all(lists)).flat().map(({ file, name }) => uploadOf(file, name)));
}
