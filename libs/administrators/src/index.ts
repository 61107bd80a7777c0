export * from './administrator/admin-user.entity.js';
export * from './administrators.module.js';
export * from './api-key/api-key.entity.js';
export * from './avatar/avatar-image.entity.js';
export * from './avatar/avatars.module.js';
export * from './role/admin-role.entity.js';
