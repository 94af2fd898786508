import { useState, type FormEvent, type ReactNode } from 'react';

export function PhotoForm({ children }: { children: ReactNode }) {
  const [saved, setSaved] = useState('');
  function save(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    setSaved(`${new FormData(event.currentTarget).get('photo')}`);
  }
  return (
    <form onSubmit={save}>
      {children}
      <button>Save</button>
      <output id="saved">{saved}</output>
    </form>
  );
}
