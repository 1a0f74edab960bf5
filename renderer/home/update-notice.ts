import { goTo } from '../route.ts';
import { toast } from '../ui/Toasts.tsx';

/** For an install that took the place of another version. */
export function tellOfUpdate(): void {
  toast({
    severity: 'warning',
    message: 'This is a new version: campaigns and matches that were started with the old one may not continue.',
    hint: '“Roll back” in the Library brings the old one back.',
    action: { label: 'Library', run: () => goTo('library') },
  });
}
