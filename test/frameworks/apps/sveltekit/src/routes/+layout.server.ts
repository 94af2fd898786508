import { env } from '$env/dynamic/private';

export const load = () => ({ cloudName: env.CLOUD_NAME, deliveryBase: env.DELIVERY_BASE, apiBase: env.API_BASE });
