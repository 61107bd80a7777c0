FROM node:20-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY tsconfig.json tsconfig.build.json ./
COPY scripts/build-web.mjs scripts/
COPY apps apps
COPY libs libs
COPY migrations migrations
RUN npm run build

FROM node:20-bookworm-slim
WORKDIR /app
COPY package.json package-lock.json .npmrc LICENSE ./
# An install script links the embedded PostgreSQL's libraries, which the server's user could not do later.
RUN npm pkg delete scripts.prepare && npm ci --omit=dev --no-audit --no-fund && npm cache clean --force
COPY --from=build /app/dist dist
RUN chmod +x dist/apps/server/src/main.js \
  && ln -s /app/dist/apps/server/src/main.js /usr/local/bin/cartwright \
  && install -d -o node -g node /data

ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 CARTWRIGHT_DATA_DIR=/data
USER node
VOLUME /data
EXPOSE 3000
HEALTHCHECK --start-period=30s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/health/ready`).then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["cartwright"]
CMD ["serve"]
