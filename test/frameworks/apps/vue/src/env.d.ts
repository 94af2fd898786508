/// <reference types="cld-elements/vue" />
