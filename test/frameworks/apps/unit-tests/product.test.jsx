import { render, screen } from '@testing-library/react';
import { CldImage } from 'cld-elements/react';

test('shows the product', () => {
  render(<CldImage cloudName="acme" publicId="shop/hat" alt="A red hat" />);
  expect(screen.getByRole('img', { name: 'A red hat' }).src).toContain('shop/hat');
});
