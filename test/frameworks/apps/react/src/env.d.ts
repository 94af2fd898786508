/// <reference types="cld-elements/jsx" />
