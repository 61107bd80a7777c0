export * from './administrator/admin-user.entity.js';
export * from './administrators.module.js';
export * from './avatar/avatar-image.entity.js';
