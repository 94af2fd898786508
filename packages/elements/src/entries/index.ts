// Registers every element.
import './generated/register.js';

export * from './classes.js';
