# After packaging/build or mvn package: docker build -f packaging/server/Dockerfile -t assay server/target
FROM eclipse-temurin:17-jre
RUN useradd --system --uid 10001 assay && install -d -m 700 -o assay /var/lib/assay
COPY assay.jar /opt/assay.jar
USER 10001
ENV ASSAY_DATA=/var/lib/assay
VOLUME /var/lib/assay
EXPOSE 8443
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=60", "-jar", "/opt/assay.jar"]
CMD ["serve", "--listen", "0.0.0.0:8443"]
