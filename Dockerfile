FROM node:20-bookworm-slim AS build
WORKDIR /source
COPY . .
# Installing also builds. The image then gets the same package that users install.
RUN npm ci && npm pack --ignore-scripts --pack-destination /tmp
WORKDIR /opt/ionoscope
RUN npm init --yes && npm install --omit=dev /tmp/ionoscope-*.tgz

FROM node:20-bookworm-slim
ENV NODE_ENV=production PATH=/opt/ionoscope/node_modules/.bin:$PATH
COPY --from=build /opt/ionoscope /opt/ionoscope
# A new volume takes this folder's owner.
RUN install --directory --owner node --group node /data
USER node
VOLUME /data
EXPOSE 4000
ENTRYPOINT ["ionoscope"]
CMD ["serve", "--data", "/data", "--host", "0.0.0.0", "--port", "4000"]
