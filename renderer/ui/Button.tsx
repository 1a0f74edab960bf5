import './controls.css';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, MouseEvent, ReactNode } from 'react';
import { classes } from '../text.ts';

interface ButtonProps extends Omit<ComponentProps<'button'>, 'onClick'> {
  variant?: 'primary' | 'quiet';
  icon?: LucideIcon;
  onClick?: (event: MouseEvent<HTMLButtonElement>) => unknown;
}

export function Button({ variant, icon: Icon, className, children, ...rest }: ButtonProps): ReactNode {
  return (
    <button type="button" className={classes('button', variant, className)} {...rest}>
      {Icon && <Icon />}
      {children}
    </button>
  );
}

export function IconButton({
  label,
  className,
  ...rest
}: ButtonProps & { icon: LucideIcon; label: string }): ReactNode {
  return <Button variant="quiet" className={classes('icon', className)} aria-label={label} title={label} {...rest} />;
}
