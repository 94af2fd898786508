import { useActionState, type ReactNode } from 'react';

export function PhotoForm({ children }: { children: ReactNode }) {
  const [saved, save] = useActionState(async (_: string, data: FormData) => `${data.get('photo')}`, '');
  return (
    <>
      <form action={save}>
        {children}
        <button>Save</button>
      </form>
      <output id="saved">{saved}</output>
    </>
  );
}
