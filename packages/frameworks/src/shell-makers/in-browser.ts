// Only a server sends shells, so an app's browser bundle is spared their code.
import type { ShellMaker } from '@cld-elements/elements/shells';

export const bannerShell: ShellMaker = () => undefined;
export const compareShell: ShellMaker = () => undefined;
export const galleryShell: ShellMaker = () => undefined;
export const imageShell: ShellMaker = () => undefined;
export const pdfViewerShell: ShellMaker = () => undefined;
export const videoShell: ShellMaker = () => undefined;
